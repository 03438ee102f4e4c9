// Lists each text that overlaps another or leaves its figure, and each point's label that leaves the frame.
const faults = [];
const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
for (const svg of document.querySelectorAll("svg")) {
  const name = svg.parentElement.title;
  const texts = [...svg.querySelectorAll("text")];
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const frame = svg.querySelector(".frame");
  if (!boxes.some((box) => box.width > 0)) faults.push(`${name}: no text`);
  texts.forEach((text, i) => {
    if (boxes[i].width === 0) return;
    const limit = frame && text.classList.contains("label") ? frame : svg;
    if (!inside(boxes[i], limit.getBoundingClientRect())) faults.push(`${name}: ${text.textContent} escapes`);
    for (let j = 0; j < i; j++) {
      if (overlap(boxes[i], boxes[j])) faults.push(`${name}: ${text.textContent} covers ${texts[j].textContent}`);
    }
  });
}
return faults;
