/** Whether the tasks and the route put first what would reach the most people. The choice holds for both. */
export const order = $state({ isByReach: false });
