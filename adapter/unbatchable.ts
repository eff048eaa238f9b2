import type { Container } from 'pixi.js';

/** Why a `CulledBatch` could not draw a node as Pixi would, if it could not. */
export function whyUnbatchable(node: Container): string | undefined {
  const { renderPipeId, localBlendMode } = node;
  if (renderPipeId && renderPipeId !== 'sprite') return `it is a "${renderPipeId}", not a plain sprite`;
  if (renderPipeId && node.children.length > 0) return 'it is a sprite with children';
  if (node.effects?.length) return node.filters?.length ? 'it has a filter' : 'it has a mask';
  if (localBlendMode !== 'inherit' && localBlendMode !== 'normal') return `it has the blend mode "${localBlendMode}"`;
  if (node.sortableChildren) return 'it sorts its children by zIndex';
  if (node._onRender) return 'it has an onRender';
  return undefined;
}

/** As in `Container > Container[2] "hud" > Graphics[0]`. A minifier shortens the classes, but not the indices or labels. */
function pathOf(node: Container): string {
  const { parent, constructor: type } = node;
  const label = node.label ? ` "${node.label}"` : '';
  return parent ? `${pathOf(parent)} > ${type.name}[${parent.children.indexOf(node)}]${label}` : type.name + label;
}

export const unbatchableError = (node: Container, reason: string): Error =>
  new Error(`CulledBatch cannot draw ${pathOf(node)}: ${reason}. Put it on app.stage instead.`);
