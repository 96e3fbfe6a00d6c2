<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    tabs: readonly T[];
    current: T;
    name: (tab: T) => string;
    onpick: (tab: T) => void;
  }
  const { label, tabs, current, name, onpick }: Props = $props();
</script>

<nav aria-label={label}>
  {#each tabs as tab (tab)}
    <button aria-current={tab === current} onclick={() => onpick(tab)}>{name(tab)}</button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    border-bottom: 1px solid var(--line);
  }
  button {
    padding: 6px 11px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 5px 5px 0 0;
    background: none;
    color: var(--muted);
  }
  [aria-current="true"] {
    border-color: var(--accent);
    color: var(--ink);
    font-weight: 600;
  }
</style>
