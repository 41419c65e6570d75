import { useEffect, useState } from 'react';
import { action } from 'storybook/actions';
import { expect } from 'storybook/test';
import { VirtualList } from './VirtualList.jsx';

const makeItems = (heightOf) =>
  Array.from({ length: 10_000 }, (_, id) => ({ id, label: `Item ${id}`, height: heightOf(id) }));

/** Owns the state, as an app would, and puts it on `window` for the specs. */
function Demo({ createItems, ...props }) {
  const [items, setItems] = useState(createItems);
  const [selected, setSelected] = useState([]);

  useEffect(() => {
    window.story = { items, setItems, selected };
  }, [items, selected]);

  function select(ids) {
    action('select')(ids);
    setSelected(ids);
  }
  return <VirtualList {...props} items={items} selected={selected} onSelect={select} />;
}

export default {
  title: 'VirtualList',
  component: VirtualList,
  args: { height: 200, buffer: 2 },
};

export const TenThousand = {
  render: (args) => <Demo {...args} createItems={() => makeItems(() => 20)} />,
};

export const MixedHeights = {
  render: (args) => <Demo {...args} createItems={() => makeItems((id) => (id % 2 === 0 ? 20 : 80))} />,
};

export const RangeSelected = {
  ...TenThousand,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Item 2'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}');

    await expect(canvas.getAllByRole('option', { selected: true })).toHaveLength(3);
  },
};
