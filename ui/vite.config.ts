import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [svelte()], logLevel: "warn", build: { chunkSizeWarningLimit: 1500 } });
