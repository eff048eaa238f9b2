import { Container, Sprite, type Texture } from '../../adapter';
import { BIRD_X, FIELD_WIDTH, GROUND_Y, pixels, toPixels } from '../rules/field';
import type { PIECES, Piece, PieceKind, PieceRule } from '../rules/pieces';
import type { Atlas } from '../ui/atlas';
import type { FrameName } from '../ui/frames';

const GROUND = toPixels(GROUND_Y);
/** How far along the course a piece is looked at again, to see which way it is heading. */
const LOOK_AHEAD = pixels(8);
const STEEPEST = 1.1;
const FIELD_RIGHT = pixels(FIELD_WIDTH);
/** Room for the crash's shake. */
const SHAKE = 24;

/** The rules cannot import `FrameName`, so their `PIECES` table is checked here: a frame that does not exist is a type error. */
type FrameOf<Look extends { frame: FrameName; cord?: { frame: FrameName } }> = Look['frame'];
type PieceFrame = FrameOf<(typeof PIECES)[PieceKind]['look']>;

interface Cord {
  readonly sprite: Sprite;
  /** How far from the frame's middle it begins. */
  readonly from: number;
  readonly endY: number;
}

/** One piece as its row describes it: a frame, and any cords that hold it. Its x is the piece's at rest, and its body moves from there. */
export class PieceView extends Container {
  /** The frame and its cords, which move and turn together. */
  private readonly body = this.addChild(new Container());
  private readonly cords: Cord[] = [];
  /** How far it is drawn to either side of its middle, in the rules' units. */
  private readonly margin: number;

  constructor(
    atlas: Atlas,
    readonly piece: Piece,
    private readonly rule: PieceRule,
    skyTop: number,
  ) {
    super();
    const { frame, cord, sizes, lanes } = rule.look;
    const [across, down] = sizes?.[piece.size] ?? [1, 1];
    const laneCount = lanes?.[piece.size] ?? 1;
    // A wall is as thick at any size.
    const cordWidth = (cord?.width ?? 0) * (cord?.to === 'both' ? 1 : across);
    const ends = !cord ? [] : cord.to === 'both' ? [skyTop, GROUND] : [cord.to === 'sky' ? skyTop : GROUND];
    for (let lane = 0; lane < laneCount; lane++) {
      const x = (lane - (laneCount - 1) / 2) * cordWidth;
      const picture = this.body.addChild(atlas.sprite(frame as PieceFrame, x));
      picture.scale.set(across, down);
      for (const endY of ends) {
        const texture = atlas.texture(cord?.frame as FrameName);
        const from = (cord?.from ?? 0) * down;
        const sprites = cord?.isTiled ? this.tile(texture, from, endY) : [this.addCord(texture, from, endY)];
        for (const sprite of sprites) {
          sprite.anchor.x = 0.5;
          sprite.x = x;
          sprite.width = cordWidth;
          // A wall kills, so nothing covers it.
          this.body.addChildAt(sprite, cord?.to === 'both' ? this.body.children.length : 0);
        }
      }
    }
    const { width, height } = atlas.texture(frame as PieceFrame);
    this.margin = pixels(Math.ceil(Math.max(width * across * laneCount, height * down) / 2) + SHAKE);
    this.pose(0);
  }

  /** Positions it for a bird that has flown `distance`, in the rules' units, or hides it if none of it is in the field. */
  follow(distance: number): void {
    const { piece, rule, margin } = this;
    const restX = piece.x - distance;
    const ahead = restX - BIRD_X;
    const moved = restX + (rule.dx?.(piece, ahead) ?? 0);
    this.visible = Math.max(restX, moved) > -margin && Math.min(restX, moved) < FIELD_RIGHT + margin;
    if (!this.visible) return;
    this.x = toPixels(restX);
    if (rule.dx || rule.dy) this.pose(ahead);
  }

  /** One sprite, which `pose` stretches to its end. */
  private addCord(texture: Texture, from: number, endY: number): Sprite {
    const sprite = new Sprite({ texture, y: endY === GROUND ? from : -from });
    this.cords.push({ sprite, from, endY });
    return sprite;
  }

  /** A whole number of sprites, which together just reach the end. */
  private tile(texture: Texture, from: number, endY: number): Sprite[] {
    const direction = endY === GROUND ? 1 : -1;
    const length = direction * (endY - toPixels(this.piece.y)) - from;
    const count = length > 0 ? Math.max(1, Math.round(length / texture.height)) : 0;
    return Array.from({ length: count }, (_, index) => {
      const sprite = new Sprite({ texture, y: direction * (from + (index * length) / count) });
      sprite.scale.y = (direction * length) / count / texture.height;
      return sprite;
    });
  }

  /** Shows it as it is when it lies `ahead` of the bird, in the rules' units. */
  private pose(ahead: number): void {
    const { piece, rule, body, cords } = this;
    const dy = rule.dy?.(piece, ahead) ?? 0;
    const x = toPixels(rule.dx?.(piece, ahead) ?? 0);
    const y = toPixels(piece.y + dy);
    body.position.set(x, y);
    if (rule.look.turns) {
      const climb = dy - (rule.dy?.(piece, ahead - LOOK_AHEAD) ?? 0);
      body.rotation = Math.max(-STEEPEST, Math.min(STEEPEST, Math.atan2(climb, LOOK_AHEAD)));
    }
    for (let index = 0; index < cords.length; index++) {
      const { sprite, from, endY } = cords[index] as Cord;
      const drop = endY - y;
      // A cord hangs from above the piece's resting x, however the piece swings. One with no room is left out.
      if (rule.dx) body.rotation = Math.atan2(-x, -drop);
      const length = Math.max(0, Math.sqrt(x * x + drop * drop) - from);
      sprite.scale.y = (Math.sign(drop) * length) / sprite.texture.height;
    }
  }

  /** Where its frame is, across the field. */
  get bodyX(): number {
    return this.x + this.body.x;
  }
}
