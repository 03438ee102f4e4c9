// Conveniences for a page that is whole without them: unfolding for links and for print, and a number's address.
(() => {
  "use strict";

  function unfoldTarget() {
    const target = document.querySelector(":target");
    const fold = target && target.closest("details");
    if (fold && !fold.open) {
      fold.open = true;
      target.scrollIntoView();
    }
  }
  addEventListener("hashchange", unfoldTarget);
  addEventListener("load", unfoldTarget);

  let unfoldedForPrint = [];
  addEventListener("beforeprint", () => {
    unfoldedForPrint = [...document.querySelectorAll("details:not([open])")];
    unfoldedForPrint.forEach((fold) => (fold.open = true));
  });
  addEventListener("afterprint", () => unfoldedForPrint.forEach((fold) => (fold.open = false)));

  let bar = null;
  let chosen = null;

  function hideAddress() {
    bar?.remove();
    chosen?.classList.remove("chosen");
    bar = chosen = null;
  }

  function showAddress(element) {
    const code = document.createElement("code");
    code.textContent = element.title;
    const copy = document.createElement("button");
    copy.textContent = "Copy";
    copy.addEventListener("click", () => {
      getSelection().selectAllChildren(code);
      navigator.clipboard?.writeText(element.title).then(
        () => (copy.textContent = "Copied"),
        () => (copy.textContent = "Selected"),
      );
    });
    bar = document.createElement("p");
    bar.className = "address-bar";
    bar.setAttribute("role", "status");
    bar.append(code, copy);
    document.body.append(bar);
    chosen = element;
    chosen.classList.add("chosen");
  }

  addEventListener("click", (event) => {
    if (bar?.contains(event.target)) {
      return;
    }
    hideAddress();
    const element = event.target.closest("td[title], figcaption b[title]");
    if (element) {
      showAddress(element);
    }
  });
  addEventListener("keydown", (event) => event.key === "Escape" && hideAddress());
})();
