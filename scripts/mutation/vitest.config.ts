import { defineConfig, type Plugin } from 'vitest/config';

/**
 * Stryker 9 picks a test by the name "suite test", and Vitest 5 calls it "suite > test". Without this, every test
 * inside a `describe` is skipped, and the mutants that it would catch are reported as survivors.
 */
const matchNestedTests: Plugin = {
  name: 'match-nested-tests',
  configureVitest({ project }) {
    let pattern: RegExp | undefined;
    Object.defineProperty(project.config, 'testNamePattern', {
      get: () => pattern,
      set(asked?: RegExp) {
        pattern = asked && new RegExp(asked.source.replaceAll(' ', ' (?:> )?'));
      },
    });
  },
};

// Only the tests nearest to the rules count. They share no state, so each mutant loads the rules once.
export default defineConfig({
  plugins: [matchNestedTests],
  test: { include: ['test/core/{hire,findings,reclaims,doubts}/**/*.test.ts'], isolate: false },
});
