// Compares a running server's JSON Logic with json-logic-js. FORMSTATE_URL says where it is.
import assert from "node:assert/strict";
import { test } from "node:test";
import jsonLogic from "json-logic-js";
import { seededRandom } from "./random.js";

const FIELDS = [
  ...["a", "b"].map((name) => ({ name, type: "number" })),
  ...["word", "digits", "empty"].map((name) => ({ name, type: "text" })),
  { name: "tick", type: "checkbox" },
  { name: "tags", type: "multiselect", options: ["red", "green", "blue"] },
  { name: "rows", type: "repeater", fields: [{ name: "n", type: "number" }] },
];

/** Expressions in which arithmetic meets only small numbers, since there FormState differs on purpose. */
function expressions(random) {
  const oneOf = (...makers) => makers[random(makers.length)]();
  const pick = (...choices) => choices[random(choices.length)];
  const several = (make, depth) => Array.from({ length: 1 + random(3) }, () => make(depth - 1));
  const leafOr = (depth, leaves, ...makers) => (depth <= 0 ? pick(...leaves) : oneOf(...makers));

  const number = (depth) =>
    leafOr(
      depth,
      [0, 1, -3, 7, 0.5, { var: "a" }, { var: "b" }, { var: "rows.0.n" }],
      () => ({ [pick("+", "*", "min", "max")]: [number(depth - 1), ...several(number, Math.min(depth, 2))] }),
      () => ({ "-": several(number, depth).slice(0, 2) }),
      () => ({ "/": [number(depth - 1), pick(2, -4)] }),
      () => ({ "%": [number(depth - 1), pick(3, -2)] }),
      () => ({ if: [any(depth - 1), number(depth - 1), any(depth - 1), number(depth - 1), number(0)] }),
      () => ({
        reduce: [
          numbers(depth - 1),
          { [pick("+", "max", "-")]: [{ var: "accumulator" }, { var: "current" }] },
          number(0),
        ],
      }),
    );
  const numbers = (depth) =>
    leafOr(
      depth,
      [[], [1, 2, 3], [0]],
      () => several(number, depth),
      () => ({ merge: [numbers(depth - 1), number(depth - 1)] }),
      () => ({ map: [{ var: "rows" }, { "*": [{ var: "n" }, pick(2, -1)] }] }),
      () => ({ filter: [numbers(depth - 1), { [pick(">", "<=", "!=")]: [{ var: "" }, pick(0, 2)] }] }),
    );
  const text = (depth) =>
    leafOr(
      depth,
      ["", "0", "1", "red", "re", { var: "word" }, { var: "digits" }],
      () => ({ cat: several(any, depth) }),
      () => ({ substr: [text(depth - 1), random(7) - 3, random(7) - 3].slice(0, 2 + random(2)) }),
    );
  const flag = (depth) =>
    leafOr(
      depth,
      [true, false, { var: "tick" }],
      () => ({ [pick("==", "!=", "===", "!==", "<", "<=", ">", ">=")]: [any(depth - 1), any(depth - 1)] }),
      () => ({ [pick("<", "<=")]: [any(depth - 1), any(depth - 1), any(depth - 1)] }),
      () => ({ [pick("!", "!!")]: [any(depth - 1)] }),
      () => ({ in: [text(depth - 1), pick(text(depth - 1), { var: "tags" })] }),
      () => ({ in: [number(depth - 1), numbers(depth - 1)] }),
      () => ({ [pick("all", "some", "none")]: [numbers(depth - 1), { ">": [{ var: "" }, 1] }] }),
    );
  const any = (depth) =>
    oneOf(
      ...[number, numbers, text, flag].map((make) => () => make(depth)),
      () =>
        pick(null, { var: "empty" }, { missing: ["a", "empty"] }, { missing_some: [1 + random(2), ["empty", "word"]] }),
      () => (depth > 0 ? { [pick("and", "or")]: several(any, depth) } : null),
    );
  return any;
}

test("random expressions give what json-logic-js gives", async () => {
  const random = seededRandom(2026);
  const expression = expressions(random);
  for (let round = 0; round < 50; round++) {
    const values = {
      a: random(21) - 10,
      b: random(9) / 2,
      word: ["red", "green"][random(2)],
      digits: String(random(12)),
      empty: null,
      tick: random(2) === 0,
      tags: ["red", "blue"].slice(random(2)),
      rows: Array.from({ length: 1 + random(3) }, () => ({ n: random(6) })),
    };
    // Each result is compared as text, and by whether it is truthy.
    const cases = Array.from({ length: 100 }, () => expression(3)).map((logic) => ({
      cat: ["<", logic, "|", { "!!": [logic] }, ">"],
    }));
    const results = cases.map((calculate, index) => ({ name: `result${index}`, type: "text", calculate }));
    const definition = { title: "Logic", steps: [{ key: "only", fields: [...FIELDS, ...results] }] };

    const response = await fetch(`${process.env.FORMSTATE_URL}/v1/evaluate`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ definition, values }),
    });
    const reply = await response.json();

    assert.ok(reply.data, reply.message);
    for (const { name, calculate } of results) {
      assert.equal(
        reply.data.values[name],
        jsonLogic.apply(calculate, values),
        JSON.stringify([calculate.cat[1], values]),
      );
    }
  }
});
