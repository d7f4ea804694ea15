import { BreakpointNote } from './breakpoint-note';
import { Col, Container, Row } from './layout-components';

const loaves = [
  ['Country white', 'A long, cold rise and a dark crust.'],
  ['Rye and caraway', 'Dense and sour, and better on its second day.'],
  ['Seeded spelt', 'Sunflower, flax and sesame, inside and out.'],
];

// A server component: the layout components run here, and the browser gets only their class names.
export default function Page() {
  return (
    <Container as="main">
      <Row as="header" align="end">
        <Col id="lead" span={{ md: 8 }}>
          <p className="eyebrow">Next, App Router</p>
          <h1>Out of the oven at seven, gone by noon</h1>
        </Col>
        <Col id="aside" span={{ md: 4 }} hide={{ below: 'md' }}>
          Three loaves, every day but Monday. <BreakpointNote />
        </Col>
      </Row>
      <Row id="cards">
        {loaves.map(([name, text]) => (
          <Col as="article" key={name} span={{ sm: 6, lg: 4 }}>
            <div className="card">
              <h2>{name}</h2>
              <p>{text}</p>
            </div>
          </Col>
        ))}
      </Row>
    </Container>
  );
}
