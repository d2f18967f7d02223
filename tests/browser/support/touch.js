/** A finger, by the browser's own touch events. */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) => session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  return {
    touch,
    /** Each has a point for each finger. */
    async swipe(from, to) {
      await touch("touchStart", ...from);
      for (const share of [0.3, 0.6, 1]) await touch("touchMove", ...from.map((start, finger) => start.map((at, axis) => at + (to[finger][axis] - at) * share)));
      await touch("touchEnd");
    },
    async doubleTap(at) {
      await Promise.all([touch("touchStart", at), touch("touchEnd"), touch("touchStart", at), touch("touchEnd")]);
    },
  };
}
