import typescript from 'typescript-eslint';

export default typescript.config(
    {
      files: ['app/web/*.ts'],
      extends: [typescript.configs.strictTypeChecked],
      languageOptions: {parserOptions: {project: 'app/web/tsconfig.json'}},
      rules: {
        '@typescript-eslint/no-confusing-void-expression': 'off',
        '@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
        // A name must never be taken for markup.
        'no-restricted-properties': [
          'error',
          ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'write'].map(property => ({property})),
        ],
      },
    },
    {files: ['tests/web/*.mjs', 'bench/page.mjs'], extends: [typescript.configs.recommended]});
