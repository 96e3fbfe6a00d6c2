<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import Terms from "../../help/Terms.svelte";
  import { choices, type Programme, type TypedAddress } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";

  const task = new Task();
  let sub = $state<number>();
  let area = $state("");
  let programme = $state<Programme>("warning");

  async function convert(typed: TypedAddress): Promise<void> {
    const converted = await task.run("convert", { state: session.state, typed });
    sub = converted?.dec;
  }

  async function compose(): Promise<void> {
    if (!area) return;
    const address = await task.run("read_area", { state: session.state, typed: area });
    if (address === undefined) sub = undefined;
    else await convert({ area: { area: String(address), programme } });
  }
</script>

<section class="page stack">
  <p class="muted">{t("converter-hint")}</p>
  <div class="row bottom">
    <label class="labelled">
      <span><Terms text={t("kind-area")} /></span>
      <input size="12" bind:value={area} onchange={compose} />
    </label>
    <label class="labelled">
      <span><Terms text={t("field-programme")} /></span>
      <select bind:value={programme} onchange={compose}>
        {#each choices.Programme as [code, label] (code)}<option value={code}>{t(label)}</option>{/each}
      </select>
    </label>
    {#if session.conventions?.five_tone_loops}
      <label class="labelled">
        <span><Terms text={t("field-five_tone")} /></span>
        <input size="12" onchange={(event) => convert({ "five-tone": event.currentTarget.value })} />
      </label>
    {/if}
  </div>
  <Failure error={task.error} />
  <div class="card stack">
    <h2><Terms text={t("field-sub")} /></h2>
    <SubInput value={sub} onchange={(typed) => (sub = typed)} />
  </div>
</section>
