// Pans and zooms the report's map, and shows the figures of the shop that is clicked.
{
  const svg = document.querySelector(".map svg");
  const info = document.querySelector(".map .info");
  const bar = document.querySelector(".map .scale");
  const [closer, farther, whole] = document.querySelectorAll(".map button");
  const box = svg.viewBox.baseVal;
  const firstView = svg.getAttribute("viewBox");
  const longestBar = 200; // pixels
  let held = null; // the spot under the pointer, while it drags

  function refit() {
    const metresInPixel = 1 / svg.getScreenCTM().a;
    const metres = 10 ** Math.floor(Math.log10(longestBar * metresInPixel));
    svg.style.setProperty("--pixel", metresInPixel);
    bar.style.width = `${metres / metresInPixel}px`;
    bar.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  }

  function zoom(factor, fixed = {x: box.x + box.width / 2, y: box.y + box.height / 2}) {
    box.x = fixed.x + (box.x - fixed.x) * factor;
    box.y = fixed.y + (box.y - fixed.y) * factor;
    box.width *= factor;
    box.height *= factor;
    refit();
  }

  function spotOf(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  }

  svg.onpointerdown = event => {
    held = spotOf(event);
  };
  svg.onpointerup = svg.onpointerleave = () => {
    held = null;
  };
  svg.onpointermove = event => {
    if (held) {
      const spot = spotOf(event);
      box.x += held.x - spot.x;
      box.y += held.y - spot.y;
    }
  };
  svg.onwheel = event => {
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1.25 : 0.8, spotOf(event));
  };
  svg.onclick = event => {
    info.textContent = event.target.querySelector(":scope > title")?.textContent ?? "";
  };
  closer.onclick = () => zoom(0.5);
  farther.onclick = () => zoom(2);
  whole.onclick = () => {
    svg.setAttribute("viewBox", firstView);
    refit();
  };
  new ResizeObserver(() => svg.clientWidth && refit()).observe(svg);
}
