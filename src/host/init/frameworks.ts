export const FRAMEWORKS = ['react', 'vue', 'svelte'] as const;

export type Framework = (typeof FRAMEWORKS)[number];
