import type {Tool} from '../model/tool.js';
import terraform from './terraform.js';

/** It prints what terraform does, and a log does not tell the two apart. */
export default {
  ...terraform,
  name: 'OpenTofu',
  aliases: ['tofu'],
  commands: ['tofu'],
  reportsAs: 'terraform',
  recorded: '1.11.5',
  caps: {wayOut: () => 'Its JSON lists them all: lintpipe -- tofu validate -json'},
} satisfies Tool;
