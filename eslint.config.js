import js from "@eslint/js";

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/"] },
  {
    files: ["src/GearCad.Studio/Page/*.js"],
    rules: {
      ...js.configs.recommended.rules,
      // The type checker knows the browser's globals, and reports any other name.
      "no-undef": "off",
      curly: "error",
      eqeqeq: "error",
      "max-len": ["error", { code: 100, ignoreStrings: true, ignoreTemplateLiterals: true }],
      "no-cond-assign": ["error", "always"],
      "no-nested-ternary": "error",
      "no-return-assign": ["error", "always"],
      "one-var": ["error", "never"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Users' text must stay text, so nothing is ever parsed as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe"].map((property) => ({
          property,
        })),
      ],
    },
  },
];
