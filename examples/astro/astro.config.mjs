import svelte from '@astrojs/svelte';
import { defineConfig } from 'astro/config';
import gridwright from 'gridwright/vite';

export default defineConfig({ integrations: [svelte()], vite: { plugins: [gridwright()] } });
