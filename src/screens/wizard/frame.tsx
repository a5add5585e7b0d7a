import { Box } from 'ink';
import type { ReactElement, ReactNode } from 'react';
import type { Line } from '../../core/text/lines.ts';
import type { Surroundings } from '../../flows/engine/driver.ts';
import { header, type KeyHint, keyHints } from './chrome.ts';
import { GUTTER, type Layout } from './layout.ts';
import { Lines } from './lines.tsx';

interface FrameProps {
  layout: Layout;
  surroundings: Surroundings;
  keys: readonly KeyHint[];
  panel: readonly Line[];
  /** The panel goes under the children, even in a wide window. */
  stacked?: boolean;
  children: ReactNode;
}

export function Frame({ layout, surroundings, keys, panel, stacked, children }: FrameProps): ReactElement {
  const { width, height, questionWidth } = layout;
  const isBeside = layout.isWide && !stacked;
  return (
    <Box flexDirection="column" paddingLeft={1} width={width + 1}>
      <Lines lines={[header(surroundings, width), []]} width={width} />
      <Box flexDirection={isBeside ? 'row' : 'column'} height={height} overflow="hidden" columnGap={GUTTER}>
        <Box flexDirection="column" flexShrink={0} width={isBeside ? questionWidth : width}>
          {children}
        </Box>
        <Box flexShrink={0}>
          <Lines lines={panel} width={width} />
        </Box>
      </Box>
      <Lines lines={[keyHints(keys, width)]} width={width} />
    </Box>
  );
}
