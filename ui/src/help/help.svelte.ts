/** What the help shows. It is kept here, since the panel is drawn anew whenever a dialog opens or closes. */
import type { Finding } from "../lib/bindings";
import { navigation } from "../lib/navigation.svelte";
import { session } from "../lib/session.svelte";
import type { PageName } from "./pages";
import { GUIDE_ANCHORS } from "./screens";
import { type Term, termsAt } from "./terms";

/** A place in the help. Without an anchor, it is the start of its page. */
export interface Place {
  page: PageName | "contents";
  anchor?: string;
  /** The search that led here, whose words are marked. */
  query?: string;
  /** The terms of the field from which the help was called. */
  terms?: Term[];
  /** The finding whose rule is shown. */
  finding?: Finding;
  /** How far the reader has scrolled, once the place has been shown. */
  scrollTop?: number;
}

class Help {
  /** The places that the reader has been to, ending with the one that is shown. Empty while the help is closed. */
  #trail = $state.raw<Place[]>([]);
  #opener: Element[] = [];
  /** What stands in the search field. While anything does, the hits are shown. */
  query = $state("");
  /** Set until the panel has taken the focus. */
  wantsFocus = $state(false);
  /** The window and each open dialog, the uppermost last. Only that one can be used, so the help is drawn in it. */
  layers = $state.raw<string[]>([]);
  /** How many layers there were when the help was last called. */
  layersAtOpening = 0;
  readonly place = $derived(this.#trail.at(-1));
  readonly canGoBack = $derived(this.#trail.length > 1);

  /** Opens the guide at the part for the current screen or dialog. */
  openGuide(terms: Term[] = []): void {
    const ofDialog = document.querySelector<HTMLElement>("dialog[data-guide]")?.dataset.guide;
    const anchor = ofDialog ?? GUIDE_ANCHORS[session.status ? navigation.tab : "start"];
    this.#open({ page: "guide", anchor, terms });
  }

  /** Like `openGuide`, and explains the terms of the field that has the focus. */
  openForFocus(): void {
    this.openGuide(termsAt(document.activeElement));
  }

  openRule(finding: Finding): void {
    this.#open({ page: "rules", anchor: finding.rule, finding });
  }

  #open(place: Place): void {
    const focused = document.activeElement;
    // A cell's editor goes when it loses the focus, so its table stands in for it.
    if (focused && !focused.closest(".help")) this.#opener = [focused, focused.closest("[role=grid]") ?? focused];
    this.#trail = [];
    this.go(place);
    this.layersAtOpening = this.layers.length;
    this.wantsFocus = true;
  }

  go(place: Place): void {
    this.#trail = [...this.#trail, place];
    this.query = "";
  }

  /** Returns to the previous place, or from a hit to the search that found it. */
  back(): void {
    this.query = this.place?.query ?? "";
    this.#trail = this.#trail.slice(0, -1);
  }

  /** Gives the focus back, unless the user has taken it elsewhere meanwhile. */
  close(): void {
    const focused = document.activeElement;
    const opener = this.#opener.find((element) => element.isConnected);
    if (opener instanceof HTMLElement && (focused === document.body || focused?.closest(".help"))) opener.focus();
    this.#trail = [];
  }
}

export const help = new Help();
