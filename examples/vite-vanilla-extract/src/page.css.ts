import { globalStyle, style } from '@vanilla-extract/css';
import { responsive, vars } from './grid.css.js';

globalStyle('body', {
  margin: 0,
  background: '#0d1226',
  color: '#e6e9f7',
  font: '17px/1.5 system-ui, sans-serif',
});

export const masthead = style(responsive({ xs: { paddingBlock: 32 }, lg: { paddingBlock: '96px 48px' } }));
export const eyebrow = style({ margin: 0, color: '#f2c66d', fontWeight: 600 });
export const headline = style({
  margin: 0,
  fontSize: vars.headline,
  lineHeight: 1.1,
  letterSpacing: '-.03em',
});
export const card = style({
  boxSizing: 'border-box',
  padding: '8px 24px',
  border: '1px solid #2c3763',
  borderRadius: 16,
  background: 'linear-gradient(160deg, #1d2750, #121936)',
});
