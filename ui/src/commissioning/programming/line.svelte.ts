/** The port and its settings, which stay as chosen while the user moves between sirens. */
import type { Connection } from "../../lib/bindings";

export const PRACTICE = "practice";

export const connection = $state<Connection>({ port: "", device: "open-tse" });

/** The radio's interface has a cable of its own. */
export const pei = $state({ port: "", baud: 38400, hardware_flow: false });
