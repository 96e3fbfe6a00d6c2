<!-- Lets the user say that a siren's controller was replaced, or that it is still the same. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  /** With `onlyInDoubt` it shows nothing unless a changed label has raised the question. */
  const { siren, onlyInDoubt = false }: { siren: string; onlyInDoubt?: boolean } = $props();
  const key = $derived({ kind: "siren", key: siren } as const);
  const proof = live(() => call("proof", { siren }));
  const record = live(() => call("record", { key }));
  const serial = $derived(
    (record.value?.record.kind === "siren" ? record.value.record.value.site?.controller_serial : undefined) ?? "",
  );
  const isInDoubt = $derived(Boolean(proof.value?.may_be_replaced || proof.value?.may_be_same_controller));
  let asking = $state<"same" | "replaced">();
  let newSerial = $state("");

  function askReplaced(): void {
    // A number that was just entered is the new controller's. Otherwise the record still has the old one's.
    newSerial = isInDoubt ? serial : "";
    asking = "replaced";
  }

  async function declareReplaced(): Promise<void> {
    asking = undefined;
    const patch = { site: { controller_serial: newSerial.trim() || null } };
    const declared = call("edit", { keys: [key], patch }).then(() => call("declare_replaced", { siren }));
    await session.act(declared, () => t("proof-replaced-recorded"));
  }

  async function declareSame(): Promise<void> {
    asking = undefined;
    await session.act(call("declare_same_controller", { siren }));
  }
</script>

{#snippet replaced()}
  <button disabled={session.readOnly} onclick={askReplaced}>{t("proof-replaced-ellipsis")}</button>
{/snippet}

{#if isInDoubt}
  <Notice tone="warning">
    <p>{proof.value?.may_be_replaced ? t("proof-first-serial", { serial }) : t("proof-other-labels")}</p>
    <div class="row">
      <button disabled={session.readOnly} onclick={() => (asking = "same")}>{t("proof-same-controller")}</button>
      {@render replaced()}
    </div>
  </Notice>
{:else if !onlyInDoubt && proof.value && !["unproven", "incomplete"].includes(proof.value.state)}
  <p>{@render replaced()}</p>
{/if}
{#if asking === "same"}
  <Dialog
    title={t("proof-same-controller")}
    action={t("proof-declare")}
    onsubmit={declareSame}
    onclose={() => (asking = undefined)}
  >
    <p>{t("proof-same-controller-question")}</p>
  </Dialog>
{:else if asking === "replaced"}
  <Dialog
    title={t("proof-replaced")}
    action={t("proof-declare")}
    onsubmit={declareReplaced}
    onclose={() => (asking = undefined)}
  >
    <p>{t("proof-replaced-question")}</p>
    <label class="labelled"><span>{t("proof-new-serial")}</span><input bind:value={newSerial} /></label>
  </Dialog>
{/if}
