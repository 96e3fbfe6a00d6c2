/** The icons by what they mean here, so that one meaning has one icon. Use them as `<Icon.Add />`, before a label. */

// The side bar's screens.
export { default as Overview } from "@lucide/svelte/icons/layout-dashboard";
export { default as Siren } from "@lucide/svelte/icons/siren";
export { default as Pager } from "@lucide/svelte/icons/vibrate";
export { default as Alerting } from "@lucide/svelte/icons/radio-tower";
export { default as Commissioning } from "@lucide/svelte/icons/wrench";
export { default as Map } from "@lucide/svelte/icons/map";
export { default as Rehearsal } from "@lucide/svelte/icons/flask-conical";
export { default as Operation } from "@lucide/svelte/icons/activity";
export { default as Exchange } from "@lucide/svelte/icons/arrow-left-right";
export { default as History } from "@lucide/svelte/icons/rotate-ccw-clock";

// Actions.
export { default as Add } from "@lucide/svelte/icons/plus";
export { default as Attach } from "@lucide/svelte/icons/paperclip";
export { default as Back } from "@lucide/svelte/icons/arrow-left";
export { default as Close } from "@lucide/svelte/icons/x";
export { default as Connect } from "@lucide/svelte/icons/cable";
export { default as Delete } from "@lucide/svelte/icons/trash";
export { default as Duplicate } from "@lucide/svelte/icons/copy";
export { default as Edit } from "@lucide/svelte/icons/pencil";
export { default as Help } from "@lucide/svelte/icons/circle-question-mark";
export { default as Language } from "@lucide/svelte/icons/languages";
export { default as Leave } from "@lucide/svelte/icons/log-out";
export { default as Look } from "@lucide/svelte/icons/eye";
export { default as Open } from "@lucide/svelte/icons/folder-open";
export { default as Read } from "@lucide/svelte/icons/file-input";
export { default as Redo } from "@lucide/svelte/icons/redo-2";
export { default as Search } from "@lucide/svelte/icons/search";
export { default as Settings } from "@lucide/svelte/icons/settings";
export { default as Start } from "@lucide/svelte/icons/play";
export { default as Undo } from "@lucide/svelte/icons/undo-2";
export { default as Write } from "@lucide/svelte/icons/file-output";

// Things.
export { default as Pdf } from "@lucide/svelte/icons/file-text";
export { default as Picture } from "@lucide/svelte/icons/image";
export { default as Practice } from "@lucide/svelte/icons/graduation-cap";
export { default as Review } from "@lucide/svelte/icons/clipboard-check";
export { default as Sheet } from "@lucide/svelte/icons/file-spreadsheet";

// Tones.
export { default as Error } from "@lucide/svelte/icons/octagon-x";
export { default as Good } from "@lucide/svelte/icons/check";
export { default as Info } from "@lucide/svelte/icons/info";
export { default as Pending } from "@lucide/svelte/icons/circle";
export { default as Warning } from "@lucide/svelte/icons/triangle-exclamation-point";
