// Mathematics, charts and paging for the static course.
window.MathJax = { tex: { inlineMath: [["$", "$"]] }, options: { enableMenu: false, ignoreHtmlClass: "dar-player|chart" } };

addEventListener("DOMContentLoaded", () => {
  const drawCharts = place =>
    place.querySelectorAll(".chart").forEach(chart => Plotly.react(chart, { ...JSON.parse(chart.dataset.figure), config: { responsive: true, displaylogo: false } }));
  const slides = [...document.querySelectorAll(".slides > section")];
  if (!slides.length) return drawCharts(document);

  const pager = document.body.appendChild(Object.assign(document.createElement("nav"), { className: "pager" }));
  const current = () => Math.max(1, Math.min(slides.length, parseInt(location.hash.slice(1)) || 1));
  function show() {
    const number = current();
    slides.forEach((slide, i) => (slide.hidden = i + 1 !== number));
    pager.innerHTML = `<a href="#${number - 1}" aria-label="Previous slide">◀</a> ${number} / ${slides.length}
      <a href="#${number + 1}" aria-label="Next slide">▶</a>`;
    drawCharts(slides[number - 1]);
  }
  addEventListener("hashchange", show);
  addEventListener("keydown", event => {
    const step = { ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1 }[event.key];
    if (step && !event.altKey) location.hash = current() + step;
    if (event.key === "Escape") document.activeElement.blur(); // takes the keys back from a player
  });
  show();
});
