/** A Leaflet map without tiles. Everything is on canvas, so that thousands of sirens stay quick. */
import L from "leaflet";
import "leaflet/dist/leaflet.css";
import type { Boundary, Position } from "../../lib/bindings";
import { t } from "../../lib/i18n.svelte";
import { letter, type Place, type Sign } from "./lettering";

export interface MapMark {
  id: string;
  position: Position;
  sign: string;
  /** The name of a colour of the theme. */
  tone: string;
  words: string;
  selected: boolean;
}

export interface MapOptions {
  /** Without it, the map shows everything. */
  view: L.LatLngBounds | undefined;
  onpick: (id: string) => void;
  onframe: ((ids: string[]) => void) | undefined;
}

/** Leaflet takes a string for HTML, and an element as it is. */
const tooltip = (words: string): HTMLElement => Object.assign(document.createElement("span"), { textContent: words });

export function showMap(element: HTMLElement, boundaries: Boundary[], marks: MapMark[], options: MapOptions): L.Map {
  const { view, onpick, onframe } = options;
  const map = L.map(element, {
    preferCanvas: true,
    attributionControl: false,
    zoomControl: false,
    zoomSnap: 0.25,
    maxZoom: 17,
    zoomAnimation: false,
  });
  const color = getComputedStyle(element).getPropertyValue("--edge");
  const outlines = boundaries.map(({ name, polygons }) => {
    const rings = polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => L.latLng(lat, lon))));
    return {
      name,
      shape: L.polygon(rings, { color, weight: 1, fillOpacity: 0.08 }).bindTooltip(tooltip(name), { sticky: true }),
    };
  });
  const spots = marks.map((mark) => ({ ...mark, at: L.latLng(mark.position.lat, mark.position.lon) }));
  const all = L.featureGroup(outlines.map(({ shape }) => shape));
  map.fitBounds(view ?? spots.reduce((bounds, { at }) => bounds.extend(at), all.getBounds()).pad(0.05));
  all.addTo(map);

  // One unseen circle follows the pointer from mark to mark, and takes its tooltip and its click.
  let pointed: (typeof spots)[number] | undefined;
  const target = L.circleMarker([0, 0], { radius: 10, stroke: false, fillOpacity: 0 }).bindTooltip("").addTo(map);
  let signs: Sign[] = [];
  const spotAt = ({ x, y }: L.Point) => spots[signs.findLastIndex((sign) => Math.hypot(sign.x - x, sign.y - y) < 10)];
  map.on("mousemove", ({ containerPoint }) => {
    const spot = spotAt(containerPoint);
    if (spot && spot !== pointed) target.setLatLng(spot.at).setTooltipContent(tooltip(spot.words));
    pointed = spot;
  });
  map.on("click", ({ containerPoint }) => {
    const spot = spotAt(containerPoint);
    if (spot) onpick(spot.id);
  });
  map.on("boxzoomend", (event) => {
    // Leaflet's types lack this event's field.
    const frame = (event as L.LeafletEvent & { boxZoomBounds: L.LatLngBounds }).boxZoomBounds;
    onframe?.(spots.filter(({ at }) => frame.contains(at)).map(({ id }) => id));
  });

  const canvas = L.DomUtil.create("canvas", "", map.getPanes().markerPane);
  canvas.style.pointerEvents = "none";
  function redraw(): void {
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    signs = spots.map(({ at, sign, tone, selected }) => ({ ...map.latLngToContainerPoint(at), sign, tone, selected }));
    const places = outlines.flatMap(({ name, shape }): Place[] => {
      const bounds = shape.getBounds();
      if (!bounds.isValid()) return [];
      const centre = map.latLngToContainerPoint(bounds.getCenter());
      const topLeft = map.latLngToContainerPoint(bounds.getNorthWest());
      const size = map.latLngToContainerPoint(bounds.getSouthEast()).subtract(topLeft);
      return [{ ...centre, name, width: size.x, height: size.y }];
    });
    letter(canvas, map.getSize(), signs, places);
  }
  map.on("moveend resize", redraw);
  redraw();

  L.control.zoom({ zoomInTitle: t("map-zoom-in"), zoomOutTitle: t("map-zoom-out") }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  return map;
}
