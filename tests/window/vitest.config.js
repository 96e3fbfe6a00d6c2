export default {
  test: {
    // Each test has a screen of its own and waits much of its time, so two files run at once. Windows has one screen.
    maxWorkers: process.platform === "win32" ? 1 : 2,
    testTimeout: 240_000,
    hookTimeout: 60_000,
    tags: [{ name: "real-time", description: "Waits for minutes on the real clock.", timeout: 900_000 }],
  },
};
