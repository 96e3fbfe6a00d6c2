/** The Leaflet map. All but the boundaries and the background is on one canvas, so that 50,000 cells stay quick. */
import L from "leaflet";
import "leaflet/dist/leaflet.css";
import type { MapBackground, MapContents, PeopleLayer, Position } from "../../lib/bindings";
import { t } from "../../lib/i18n.svelte";
import { Lettering, type Sign } from "./lettering";
import type { Look } from "./scenes";
import { opacityFor, type Patch, shade } from "./shading";
import { Tiles } from "./tiles";

export interface MapMark {
  id: string;
  position: Position;
  range: number | null;
  /** Its range is filled. */
  counts: boolean;
  look: Look;
  words: string;
  selected: boolean;
}

export interface MapHandlers {
  /** `id` is that of the siren at that position, if there is one. */
  onclick: (position: Position, id: string | undefined) => void;
  /** For the sirens in a frame that was dragged with Shift. */
  onframe: (ids: string[]) => void;
}

const EQUATOR_M = 40_075_017;
const GERMANY = L.latLngBounds([47.2, 5.8], [55.1, 15.1]);
/** In pixels around a siren. */
const GRIP = 10;
const SIREN_ZOOM = 13.5;

const at = ({ lat, lon }: Position): L.LatLng => L.latLng(lat, lon);
/** Leaflet takes a string for HTML, and an element as it is. */
const tooltip = (words: string): HTMLElement => Object.assign(document.createElement("span"), { textContent: words });
/** At zoom 0, where the whole earth has 256 pixels. */
const pixelsPerMetre = (lat: number): number => 256 / (EQUATOR_M * Math.cos((lat * Math.PI) / 180));

function patchesOf({ hearing, squares }: PeopleLayer): Patch[] {
  const patches = new Map<number, Patch>();
  for (const [lon, lat, side, people] of squares) {
    const opacity = opacityFor(people);
    const patch = patches.get(opacity) ?? { hearing, opacity, squares: [] };
    patches.set(opacity, patch);
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, lon), 0);
    patch.squares.push(x, y, side * pixelsPerMetre(lat));
  }
  return [...patches.values()];
}

export class DistrictMap {
  readonly #map: L.Map;
  readonly #canvas: HTMLCanvasElement;
  readonly #outlines = L.featureGroup();
  readonly #observers: (ResizeObserver | MutationObserver)[];
  #tiles: Tiles | undefined;
  #contents: MapContents | undefined;
  #patches: Patch[] = [];
  #marks: MapMark[] = [];
  #signs: Sign[] = [];

  constructor(element: HTMLElement, handlers: MapHandlers) {
    const map = L.map(element, {
      preferCanvas: true,
      attributionControl: false,
      zoomControl: false,
      zoomSnap: 0.25,
      maxZoom: 18,
      zoomAnimation: false,
      fadeAnimation: false,
    }).fitBounds(GERMANY);
    this.#map = map;
    this.#outlines.addTo(map);
    this.#canvas = L.DomUtil.create("canvas", "", map.getPanes().markerPane);
    this.#canvas.style.pointerEvents = "none";
    L.control.zoom({ zoomInTitle: t("map-zoom-in"), zoomOutTitle: t("map-zoom-out") }).addTo(map);
    L.control.scale({ imperial: false }).addTo(map);
    this.#listen(handlers);

    const [size, theme] = [new ResizeObserver(() => map.invalidateSize()), new MutationObserver(() => this.#draw())];
    size.observe(element);
    theme.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    this.#observers = [size, theme];
  }

  /** The first call moves the view to all there is. Later ones leave it where the user has put it. */
  show(contents: MapContents, marks: MapMark[]): void {
    const before = this.#contents;
    this.#contents = contents;
    this.#marks = marks;
    if (contents !== before) this.#take(contents);
    if (!before) this.#fit(contents);
    this.#draw();
  }

  showBackground(background: MapBackground | null | undefined): void {
    this.#tiles?.remove();
    this.#tiles = background ? new Tiles(background).addTo(this.#map) : undefined;
  }

  goTo(position: Position): void {
    this.#map.setView(at(position), Math.max(this.#map.getZoom(), SIREN_ZOOM), { animate: false });
  }

  remove(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#map.remove();
  }

  #take({ outlines, layers }: MapContents): void {
    const color = getComputedStyle(this.#canvas).getPropertyValue("--edge");
    this.#outlines.clearLayers();
    for (const [{ polygons }] of outlines) {
      const rings = polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => L.latLng(lat, lon))));
      L.polygon(rings, { color, weight: 1, fillOpacity: 0.08, interactive: false }).addTo(this.#outlines);
    }
    this.#patches = layers.flatMap(patchesOf);
  }

  #fit({ outlines, layers }: MapContents): void {
    const bounds = this.#outlines.getBounds();
    for (const { position, range } of this.#marks) bounds.extend(at(position).toBounds(2 * (range ?? 0)));
    // Without boundaries, a list of places may reach beyond the sirens.
    if (!outlines.length) for (const [lon, lat] of layers.flatMap(({ squares }) => squares)) bounds.extend([lat, lon]);
    if (bounds.isValid()) this.#map.fitBounds(bounds.pad(0.03), { animate: false, maxZoom: 16 });
  }

  #markAt({ x, y }: L.Point): MapMark | undefined {
    const distances = this.#signs.map((sign) => Math.hypot(sign.x - x, sign.y - y));
    const least = distances.reduce((a, b) => Math.min(a, b), GRIP);
    return this.#marks[distances.lastIndexOf(least)];
  }

  #listen({ onclick, onframe }: MapHandlers): void {
    const map = this.#map;
    const hint = L.tooltip({ direction: "top", offset: [0, -GRIP] });
    const click = (point: L.Point): void => {
      const { lat, lng } = map.containerPointToLatLng(point).wrap();
      onclick({ lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) }, this.#markAt(point)?.id);
    };
    map.on("mousemove", ({ containerPoint }) => {
      const mark = this.#markAt(containerPoint);
      map.getContainer().classList.toggle("is-on-siren", !!mark);
      if (mark) hint.setLatLng(at(mark.position)).setContent(tooltip(mark.words)).addTo(map);
      else hint.remove();
    });
    map.on("mouseout", () => hint.remove());
    map.on("click", ({ containerPoint }) => click(containerPoint));
    // The arrow keys move the map, and Enter clicks its middle.
    map.on("keydown", ({ originalEvent: { key, target } }) => {
      if (key === "Enter" && target === map.getContainer()) click(map.getSize().divideBy(2));
    });
    map.on("boxzoomend", (event) => {
      // Leaflet's types lack this event's field.
      const frame = (event as L.LeafletEvent & { boxZoomBounds: L.LatLngBounds }).boxZoomBounds;
      onframe(this.#marks.filter(({ position }) => frame.contains(at(position))).map(({ id }) => id));
    });
    map.on("moveend resize", () => this.#draw());
  }

  #draw(): void {
    const [map, canvas, size] = [this.#map, this.#canvas, this.#map.getSize()];
    const pen = canvas.getContext("2d");
    if (!pen || !this.#contents) return;
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    pen.scale(devicePixelRatio, devicePixelRatio);

    const place = (position: Position): L.Point => map.latLngToContainerPoint(at(position));
    const scale = 2 ** map.getZoom();
    const { x: left, y: top } = map.getPixelBounds().getTopLeft();
    const circles = this.#marks.flatMap(({ position, range, counts }) =>
      range ? [{ ...place(position), radius: range * pixelsPerMetre(position.lat) * scale, counts }] : [],
    );
    shade(pen, { scale, left, top, width: size.x, height: size.y }, circles, this.#patches);

    this.#signs = this.#marks.map(({ position, look, selected }) => ({ ...place(position), look, selected }));
    const lettering = new Lettering(pen, size);
    lettering.signs(this.#signs);
    lettering.gaps(this.#contents.gaps.map(({ position }) => place(position)));
    lettering.names(this.#contents.outlines.map(([{ name }, [lon, lat]]) => ({ name, ...place({ lat, lon }) })));
  }
}
