<!-- Each group's addresses as a field of dots, used and free. -->
<script lang="ts">
  import KeyLink from "../components/KeyLink.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";

  const fetched = live(() => call("address_spaces", {}));
  const uses = { sirens: "●", pagers: "■", both: "◆", reserved: "×" };
  const MOST_RUNS = 40;
  let index = $state(0);
  let picked = $state<number>();
  const space = $derived(fetched.value?.[index]);
  const chosen = $derived(space?.used.find(({ address }) => address === picked));
  /** Rows without a used address are left out. */
  const rows = $derived(
    space ? [...new Set(space.used.map(({ address }) => Math.floor(address / space.columns)))] : [],
  );
</script>

<section class="page stack">
  {#if space && fetched.value}
    <div class="row bottom">
      <Select
        label={t("field-group")}
        bind:value={index}
        options={fetched.value.map(({ name, gssi, used, free_count }, at) => [
          at,
          t("space-summary", { name, gssi, used: used.length, free: free_count }),
        ])}
      />
      <Select
        label={t("space-address")}
        bind:value={picked}
        options={[[undefined, "–"], ...space.used.map(({ address, written }) => [address, written] as const)]}
      />
      {#each Object.entries(uses) as [use, sign] (use)}<span>
          <span class={use} aria-hidden="true">{sign}</span>
          {t(`address-use-${use}`)}
        </span>{/each}
    </div>
    {#if chosen}<div class="row">
        <strong>{chosen.written}:</strong>
        {t(`address-use-${chosen.use}`)}{#each chosen.users.slice(0, MOST_RUNS) as key, at (at)}<KeyLink
            {key}
            withKind
          />{/each}
      </div>{/if}
    <svg viewBox="-6 0 {space.columns + 6} {rows.length * 1.6 + 0.4}" role="img" aria-label={t("tab-space")}>
      {#each rows as row, at (row)}
        <text class="label" x="-0.6" y={at * 1.6 + 1.2}>{space.rows[row]}</text>
        <line x2={space.columns} y1={at * 1.6 + 0.8} y2={at * 1.6 + 0.8} />
      {/each}
      {#each space.used as { address, use, written } (address)}
        <text
          class={use}
          role="presentation"
          x={(address % space.columns) + 0.45}
          y={rows.indexOf(Math.floor(address / space.columns)) * 1.6 + 1.2}
          onclick={() => (picked = address)}
        >
          <title>{written}</title>{uses[use]}
        </text>
      {/each}
    </svg>
    <p class="muted">{t("space-hint")}</p>
    <p>
      <strong>{t("review-free")}:</strong>
      {space.free
        .slice(0, MOST_RUNS)
        .map(({ written }) => written)
        .join(", ")}{space.free.length > MOST_RUNS ? " …" : ""}
    </p>
  {:else if fetched.value}
    <p class="empty">{t("space-empty")}</p>
  {/if}
</section>

<style>
  line {
    stroke: var(--line);
    stroke-width: 0.9;
    stroke-dasharray: 0.9 0.1;
  }
  text {
    fill: currentColor;
    font-size: 1.2px;
    text-anchor: middle;
    cursor: pointer;
  }
  .label {
    color: var(--muted);
    text-anchor: end;
    cursor: default;
  }
  .sirens {
    color: var(--accent);
  }
  .pagers {
    color: var(--good);
  }
  .both {
    color: var(--warning);
  }
  .reserved {
    color: var(--error);
  }
</style>
