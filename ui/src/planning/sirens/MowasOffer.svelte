<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import type { Siren } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";

  const { siren }: { siren: Siren } = $props();
  const fetched = live(() => call("mowas_offer", { id: siren.id }));
  const offer = $derived(fetched.value);
  const addArea = (area: string) =>
    session.act(
      call("edit", { keys: [{ kind: "siren", key: siren.id }], patch: { areas: [...(siren.areas ?? []), area] } }),
    );
</script>

{#if offer && !session.readOnly && (offer.area || offer.area_to_create || offer.senders.length)}
  {@const { area, senders, whitelist } = offer}
  <Notice>
    <p><Terms text={t("mowas-offer")} /></p>
    <div class="row">
      {#if area}<button onclick={() => addArea(area)}>{t("mowas-add-area", { area })}</button>{/if}
      {#if offer.area_to_create}<button onclick={() => navigation.go("area")}>{t("mowas-create-area")}</button>{/if}
      {#if senders.length}
        <button onclick={() => session.act(call("accept_mowas_senders", { id: siren.id }))}>
          {t("mowas-add-senders")}
        </button>
      {/if}
    </div>
    {#if senders.length}
      <p class="muted">
        {t("mowas-senders-detail", { senders, whitelist: whitelist ?? "–" })}
        {offer.unconfirmed ? t("mowas-unconfirmed") : ""}
      </p>
    {/if}
  </Notice>
{/if}
