<!-- A sub-address in decimal and hex, with its meaning. Either form can be typed. -->
<script lang="ts">
  import { asError, call } from "../lib/api";
  import type { AppError, TypedAddress } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const { id, value, onchange }: { id?: string; value: number | undefined; onchange: (sub: number) => unknown } =
    $props();
  const explained = answerTo(() =>
    value === undefined ? undefined : call("explain", { state: session.state, subs: [value] }),
  );
  const sub = $derived(explained.value?.[0]);
  let refusal = $state.raw<AppError>();

  async function take(typed: TypedAddress): Promise<void> {
    try {
      const { dec } = await call("convert", { state: session.state, typed });
      refusal = undefined;
      onchange(dec);
    } catch (thrown) {
      refusal = asError(thrown);
    }
  }
</script>

<span class="row">
  <label class="check">
    <span class="muted">{t("ui-dec")}</span>
    <input {id} class="short" value={value ?? ""} onchange={(event) => take({ dec: event.currentTarget.value })} />
  </label>
  <label class="check">
    <span class="muted">{t("ui-hex")}</span>
    <input class="short" value={sub?.hex ?? ""} onchange={(event) => take({ hex: event.currentTarget.value })} />
  </label>
  <span role="status" class={refusal || sub?.forbidden ? "error" : "muted"}>{say(refusal?.text ?? sub?.meaning)}</span>
</span>
