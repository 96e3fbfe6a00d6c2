import type { LucideIcon } from "@lucide/svelte";
import * as Icon from "./icons";
import type { Screen } from "./navigation.svelte";

export const screenIcons: Record<Screen, LucideIcon> = {
  overview: Icon.Overview,
  sirens: Icon.Siren,
  pagers: Icon.Pager,
  alerting: Icon.Alerting,
  commissioning: Icon.Commissioning,
  map: Icon.Map,
  rehearsal: Icon.Rehearsal,
  operation: Icon.Operation,
  exchange: Icon.Exchange,
  history: Icon.History,
};
