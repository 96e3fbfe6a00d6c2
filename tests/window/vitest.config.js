/** Each test has a screen of its own and waits much of its time, so two files run at once. */
export default { test: { maxWorkers: 2, testTimeout: 240_000, hookTimeout: 60_000 } };
