// Shares the keyboard with JupyterLab, whose shortcuts ignore a key while this attribute is on its way.
(() => {
  if (window.dialarideKeys) return;
  window.dialarideKeys = true;
  addEventListener(
    "keydown",
    event => {
      const { target, key } = event;
      const guest = target instanceof Element && target.closest("div.dar-player, div.dar-map, .dar-exercise");
      if (!guest) return;
      const chord = event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && key === "Enter");
      const worksControl = target !== guest && /^(Arrow|Enter|Home|End|Delete|Backspace)/.test(key);
      // A stray letter, such as x, would otherwise cut the cell. Ctrl+Z undoes an edit of the instance.
      const taken = chord ? key === "z" && guest.matches(".dar-live") : key.length === 1 || worksControl;
      // Most shortcuts match the focused element itself.
      for (const element of [guest, target]) element.toggleAttribute("data-lm-suppress-shortcuts", taken);
      const cell = guest.closest(".jp-Cell");
      if (key === "Escape" && cell instanceof HTMLElement) cell.focus({ preventScroll: true });
    },
    true,
  );
})();
