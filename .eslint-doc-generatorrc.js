import { format, resolveConfig } from 'prettier';

// The generator would take the package's main entry for the plugin, so it is pointed at
// dist/eslint-plugin/index.cjs instead, and resolves these paths from there.
const DOCS = '../../../docs';

export default {
  pathRuleDoc: `${DOCS}/rules/{name}.md`,
  pathRuleList: `${DOCS}/eslint-plugin.md`,
  ruleDocSectionInclude: ['Wrong', 'Right', 'Not checked'],
  ruleDocTitleFormat: 'name',
  postprocess: async (text, filepath) =>
    format(text, { ...(await resolveConfig(filepath)), filepath }),
};
