// Arithmetic for the compiler: just enough to count columns and to order breakpoints by width.

/** The whole numbers from 0 up to, and without, `Count`. */
export type Below<Count> = Count extends number
  ? number extends Count
    ? number
    : CountTo<Count, []>
  : never;

type CountTo<Count, Found extends unknown[]> = Found['length'] extends Count | 121
  ? Found[number]
  : CountTo<Count, [...Found, Found['length']]>;

/** `12` for `12` and for `'12'`. */
export type ToNumber<Text> = Text extends `${infer Count extends number}` ? Count : Text;

/** `'47.5'` for `'47.5rem'`. */
export type Amount<Width> = WithoutUnit<`${Width & (string | number)}`>;

type WithoutUnit<Text> = Text extends `${infer Digits}rem`
  ? Digits
  : Text extends `${infer Digits}${'px' | 'em'}`
    ? Digits
    : Text;

type Parts<Text> = Text extends `${infer Whole}.${infer Fraction}` ? [Whole, Fraction] : [Text, ''];

type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : '';
type Head<Text> = Text extends `${infer First}${string}` ? First : '0';

type CompareLengths<Left, Right> = Left extends ''
  ? Right extends ''
    ? 'same'
    : 'less'
  : Right extends ''
    ? 'more'
    : CompareLengths<Tail<Left>, Tail<Right>>;

type CompareDigits<Left, Right> = [Left, Right] extends ['', '']
  ? 'same'
  : Head<Left> extends Head<Right>
    ? CompareDigits<Tail<Left>, Tail<Right>>
    : '0123456789' extends `${string}${Head<Left>}${string}${Head<Right>}${string}`
      ? 'less'
      : 'more';

type Then<First, Second> = First extends 'same' ? Second : First;

type CompareParts<Left extends [unknown, unknown], Right extends [unknown, unknown]> = Then<
  CompareLengths<Left[0], Right[0]>,
  Then<CompareDigits<Left[0], Right[0]>, CompareDigits<Left[1], Right[1]>>
>;

/** `'less'`, `'same'` or `'more'`, for two widths in one unit. */
export type Compare<Left, Right> = CompareParts<Parts<Amount<Left>>, Parts<Amount<Right>>>;
