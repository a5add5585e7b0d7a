import { render, Text, useInput } from 'ink';
import { createElement } from 'react';

function Question() {
  useInput(() => {});
  return createElement(Text, null, 'Ready?');
}

render(createElement(Question));
