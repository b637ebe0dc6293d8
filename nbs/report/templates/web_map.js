// Draws cflp's dots on a Leaflet map. They come as columns, where a single value stands for a whole column.
{
  const legend = document.querySelector(".cflp-legend");
  const phoneWidth = 500; // pixels, below which the legend would cover the map
  legend.open = !innerWidth || innerWidth > phoneWidth;
  if (!window.L) {
    document.querySelector(".cflp-offline").style.display = "block";
  }

  const at = (column, row) => Array.isArray(column) ? column[row] : column;

  // Built with textContent, so that a name is never read as HTML.
  function popupFor(dots, row) {
    const table = document.createElement("table");
    for (const [label, column] of dots.popup) {
      const value = at(column, row);
      const line = table.insertRow();
      line.insertCell().textContent = label;
      line.insertCell().textContent = typeof value === "number" ? value.toLocaleString("en") : value;
    }
    return table;
  }

  // A kind of marker that the canvas draws as `outline`, where Leaflet's own is always a circle.
  function markerWith(outline) {
    return L.CircleMarker.extend({
      _updatePath() {
        const renderer = this._renderer;
        if (!renderer._drawing || this._empty()) return;
        renderer._ctx.beginPath();
        for (const [east, north] of outline) {
          renderer._ctx.lineTo(this._point.x + east * this._radius, this._point.y - north * this._radius);
        }
        renderer._ctx.closePath();
        renderer._fillStroke(renderer._ctx, this);
      },
    });
  }

  // Symbols shrink as the map zooms out, so that a country does not drown in them.
  function followZoom(map, markers, dots) {
    function resize() {
      const scale = Math.min(1.2, Math.max(0.2, (map.getZoom() - 4.5) / 7));
      const weight = dots.style.weight * Math.min(1, scale);
      markers.forEach((marker, row) => marker.setStyle({radius: at(dots.radius, row) * scale, weight}));
    }
    map.on("zoomend", resize).whenReady(resize);
  }

  // Discs on the ground stay behind the symbols and in their order, whichever layer is switched on last.
  function keepBehind(map, layer, markers) {
    map.ground ??= [];
    map.ground.push(markers);
    layer.on("add", () => map.ground.flat().reverse().forEach(marker => marker.bringToBack()));
  }

  function addDots(map, layer, dots) {
    const Marker = dots.outline ? markerWith(dots.outline) : L.Circle;
    const interactive = dots.popup.length > 0;
    const markers = dots.lat.map((lat, row) => {
      const fillColor = dots.palette[at(dots.colour, row)];
      const marker = new Marker([lat, dots.lon[row]], {...dots.style, interactive, fillColor, radius: at(dots.radius, row)});
      marker.addTo(layer);
      return interactive ? marker.bindPopup(() => popupFor(dots, row)) : marker;
    });
    if (dots.outline) {
      followZoom(map, markers, dots);
    } else {
      keepBehind(map, layer, markers);
    }
  }

  // The first view leaves room for the legend: on the left where it is open, and below where it is folded.
  function showAll(map, corners) {
    const [left, below] = legend.open ? [150, 10] : [10, 100];
    map.fitBounds(corners, {paddingTopLeft: [left, 10], paddingBottomRight: [10, below], maxZoom: 15});
  }

  window.cflp = {addDots, showAll};
}
