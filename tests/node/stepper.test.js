import assert from "node:assert/strict";
import { test } from "node:test";
import { frame } from "./clock.js";

const { Stepper } = await import("../../www/state/stepper.js");

const STEPS = [{}, { milliseconds: 2000 }, { isAside: true }, { milliseconds: 400 }, {}];

const stepperWith = (options) => new Stepper(STEPS, options);
const isOnRoute = ({ isAside }) => !isAside;

function wait(milliseconds) {
  for (let passed = 0; passed < milliseconds; passed += 100) frame(100);
}

const stateOf = ({ index, share }) => [index, Number(share.toFixed(2))];

test("a press plays the next step's picture from its start", () => {
  const stepper = stepperWith();
  stepper.press(1);
  assert.deepEqual(stateOf(stepper), [1, 0]);
  wait(500);
  assert.deepEqual(stateOf(stepper), [1, 0.25]);
  wait(1600);
  assert.deepEqual([...stateOf(stepper), stepper.moving], [1, 1, false]);
});

test("a press only finishes a long move, but goes on from a short one", () => {
  const stepper = stepperWith();
  const states = [1, 1, 1, 1].map((direction) => {
    stepper.press(direction, isOnRoute);
    return stateOf(stepper).join();
  });
  assert.deepEqual(states, ["1,0", "1,1", "3,0", "4,1"]);
});

test("a step that is off the route is passed by either way, and left by a press", () => {
  const stepper = stepperWith();
  stepper.go(2);
  assert.deepEqual([stepper.neighbour(-1, isOnRoute), stepper.neighbour(1, isOnRoute)], [1, 3]);
  stepper.go(3);
  stepper.press(-1, isOnRoute);
  assert.deepEqual(stateOf(stepper), [1, 1]);
});

test("there is nothing past either end", () => {
  const stepper = stepperWith();
  stepper.press(-1);
  assert.equal(stepper.position, 0);
  stepper.go(99);
  stepper.press(1);
  assert.equal(stepper.position, 4);
});

test("one that rewinds plays a picture backwards, and goes on from where it was dragged", () => {
  const stepper = stepperWith({ rewinds: true });
  stepper.go(1);
  stepper.press(-1);
  wait(500);
  assert.deepEqual([...stateOf(stepper), stepper.goal], [1, 0.75, 0]);
  stepper.go(0.5);
  stepper.press(1);
  wait(500);
  assert.deepEqual([...stateOf(stepper), stepper.goal], [1, 0.75, 1]);
});
