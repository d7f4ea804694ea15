<script>
import { breakpoint, col } from '../../generated/grid';
</script>

<!-- An island, and a column of the row around it. -->
<p id="aside" class={col({ md: 4 }, { hidden: { below: 'md' } })}>
  Go an hour before low water, and turn each stone back.
  <span id="breakpoint">Set for {$breakpoint}.</span>
</p>

<style>
p {
  margin-bottom: 0;
}
</style>
