// Draws the figures of biofuelbook.sliders. Plotly's own slider takes no keys and tells a screen
// reader nothing, so the page's range input stands in for it.
for (const box of document.querySelectorAll(".book-slider")) {
  const { data, layout, config } = JSON.parse(box.querySelector("script").textContent);
  const [plot, input, output] = [".plot", "input", "output"].map((s) => box.querySelector(s));
  const { steps } = layout.sliders[0];
  delete layout.sliders;
  layout.height = plot.clientHeight;

  // Printing narrows the page without a redraw, so the drawing must be able to scale.
  const allowScaling = () => {
    for (const svg of plot.querySelectorAll(".main-svg")) {
      svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
    }
  };
  const move = async () => {
    const { label, args } = steps[input.value];
    output.innerHTML = label; // escaped by sliders.py
    input.setAttribute("aria-valuetext", output.textContent);
    await Plotly.restyle(plot, ...args);
    box.dataset.shown = input.value;
  };

  plot.replaceChildren();
  Plotly.newPlot(plot, data, layout, config).then(() => {
    plot.on("plotly_afterplot", allowScaling);
    // The column also changes width when a sidebar folds, which is no resize of the window.
    new ResizeObserver(() => {
      if (plot.clientWidth) Plotly.relayout(plot, { width: plot.clientWidth });
    }).observe(plot);
    input.addEventListener("input", move);
    input.disabled = false;
    move();
  });
}
