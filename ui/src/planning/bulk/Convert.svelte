<!-- Takes sirens from analogue to parallel or digital triggering. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Select from "../../components/Select.svelte";
  import type { Triggering } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { inDays } from "../../operation/outcomes";
  import TextField from "../../operation/TextField.svelte";
  import Effect from "./Effect.svelte";
  import { pending } from "./pending.svelte";

  const { sirens, onclose }: { sirens: string[]; onclose: () => void } = $props();
  const options = (["digital", "parallel"] as const).map((code) => [code, t(`triggering-${code}`)] as const);
  let to = $state<Triggering>("digital");
  let on = $state(inDays(0));
  const conversion = pending(() => ({ edit: "convert", sirens, to, on }));

  async function submit(): Promise<void> {
    if (await conversion.apply()) onclose();
  }
</script>

<Dialog
  title={t("conversion-title")}
  action={t("conversion-make")}
  disabled={!conversion.isReady}
  onsubmit={submit}
  {onclose}
>
  <div class="row">
    <Select label={t("conversion-to")} bind:value={to} {options} />
    <TextField label={t("field-converted_on")} bind:value={on} />
  </div>
  <p class="muted">{t("conversion-hint")}</p>
  <Effect of={conversion} />
</Dialog>
