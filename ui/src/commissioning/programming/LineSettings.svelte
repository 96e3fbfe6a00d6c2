<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { Transfer } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { Task } from "../../lib/task.svelte";
  import { connection } from "./line.svelte";
  import PortPicker from "./PortPicker.svelte";
  import SaveTranscript from "./SaveTranscript.svelte";

  const task = new Task<Transfer>();
  // Asked again when another is chosen, which may be one that was just added.
  const devices = live(() => (connection.device ? call("descriptions", {}) : undefined));
  const usual = $derived([undefined, t("line-usual")] as const);
  const parities = ["even", "odd", "none"] as const;
  const bauds = [4800, 9600, 19200, 38400, 57600, 115200];

  async function addDescription(): Promise<void> {
    const path = await chooseFile(["toml"]);
    const added = path && (await task.run("add_description", { path }));
    if (added) connection.device = added.id;
  }
</script>

<div class="row bottom">
  <PortPicker bind:port={connection.port} />
  <Select
    label={t("line-device")}
    bind:value={connection.device}
    options={devices.value?.map(({ id, name }) => [id, id === "open-tse" ? t("line-open-tse") : name]) ?? []}
  />
</div>
<details>
  <summary>{t("line-more")}</summary>
  <div class="row bottom">
    <Select
      label={t("line-baud")}
      bind:value={connection.baud}
      options={[usual, ...bauds.map((baud) => [baud, String(baud)] as const)]}
    />
    <Select
      label={t("line-parity")}
      bind:value={connection.parity}
      options={[usual, ...parities.map((parity) => [parity, t(`port-parity-${parity}`)] as const)]}
    />
    <label class="labelled">
      <span>{t("line-unit")}</span><input
        class="short"
        type="number"
        min="1"
        max="247"
        placeholder={t("line-usual")}
        bind:value={connection.unit}
      />
    </label>
    <button
      disabled={!connection.port || task.running}
      onclick={async () => Object.assign(connection, await task.run("search_line", { connection }))}
    >
      {t("line-search")}
    </button>
    <button onclick={addDescription}>{t("line-add-description")}</button>
    <SaveTranscript />
  </div>
</details>
{#if task.running}<Busy label={t("line-searching")} oncancel={task.cancel} />{/if}
<Failure error={task.error} />
