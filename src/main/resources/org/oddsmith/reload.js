// Added to pages by the preview server only: reloads the page when the site has been rebuilt.
(() => {
  const shown = document.currentScript.dataset.edition;
  const poll = async () => {
    let wait = 300;
    try {
      const answer = await fetch("/.preview/edition");
      if (answer.ok && (await answer.text()) !== shown) {
        location.reload();
        return;
      }
    } catch {
      // The server has stopped, and may be started again.
      wait = 2000;
    }
    setTimeout(poll, wait);
  };
  poll();
})();
