/** The background's tiles, which come from a file by way of the Rust side. */
import L from "leaflet";
import { call } from "../../lib/api";
import type { MapBackground } from "../../lib/bindings";

/** How far the map may be zoomed out beyond the coarsest tiles. Each step needs four times as many. */
const ZOOMS_BELOW = 2;

export class Tiles extends L.GridLayer {
  constructor({ min_zoom, max_zoom, bounds }: MapBackground) {
    super({
      className: "tiles",
      minNativeZoom: min_zoom,
      maxNativeZoom: max_zoom,
      minZoom: min_zoom - ZOOMS_BELOW,
      bounds: bounds ? L.latLngBounds([bounds[1], bounds[0]], [bounds[3], bounds[2]]) : undefined,
    });
  }

  /** A tile that is missing or damaged stays empty. */
  protected override createTile({ x, y, z }: L.Coords, done: L.DoneCallback): HTMLElement {
    const tile = document.createElement("img");
    tile.alt = "";
    tile.onload = () => done(undefined, tile);
    call("map_tile", { zoom: z, column: x, row: y }).then(
      (url) => url && (tile.src = url),
      () => undefined,
    );
    return tile;
  }
}
