// The build replaces this module with one that holds the fonts' bytes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

export const FONT_PATHS = {
  regular: resolve('@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf'),
  bold: resolve('@expo-google-fonts/roboto/600SemiBold/Roboto_600SemiBold.ttf'),
  mono: resolve('@expo-google-fonts/roboto-mono/400Regular/RobotoMono_400Regular.ttf'),
};

export const FONTS: Record<string, Buffer> = Object.fromEntries(
  Object.entries(FONT_PATHS).map(([name, path]) => [name, readFileSync(path)]),
);
