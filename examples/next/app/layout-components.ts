import { createComponents } from 'gridwright/react';
import { col, container, merge, row } from '../generated/grid';

export const { Container, Row, Col } = createComponents({ container, row, col, merge });
