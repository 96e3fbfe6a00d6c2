export default { test: { fileParallelism: false, testTimeout: 240_000, hookTimeout: 60_000 } };
