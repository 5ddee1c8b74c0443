namespace GearCad.Commands;

/// <summary>
/// Puts the entities of blocks in the place of each INSERT. Faults are thrown as by
/// <see cref="TextFile"/>.
/// </summary>
internal sealed class DxfBlocks
{
    private const int MostNesting = 32;
    private const int ColumnCountCode = 70;
    private const int RowCountCode = 71;

    private readonly Dictionary<string, List<DxfEntity>> blocks = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly List<PlacedEntity> placed = [];
    private int visits;

    private DxfBlocks(List<DxfEntity> definitions)
    {
        List<DxfEntity>? open = null;
        foreach (var entity in definitions)
        {
            if (entity.Type == "BLOCK")
            {
                open = [];
                blocks[entity.Text(DxfCode.Name)] = open;
            }

            open?.Add(entity);
        }
    }

    /// <summary>All that model space shows, in the file's order.</summary>
    public static List<PlacedEntity> Exploded(DxfModel model)
    {
        DxfBlocks all = new(model.Blocks);
        foreach (var entity in model.Entities)
        {
            all.Add(new(entity, entity.Text(DxfCode.Layer), null), nesting: 0);
        }

        return all.placed;
    }

    private void Add(PlacedEntity one, int nesting)
    {
        var entity = one.Entity;
        visits++;
        if (visits > DxfModel.MostEntities)
        {
            throw DxfModel.TooManyEntities(entity.Line);
        }

        if (entity.Type != "INSERT")
        {
            placed.Add(one);
        }
        else if (blocks.TryGetValue(entity.Text(DxfCode.Name), out var block))
        {
            AddCopies(one, block, nesting + 1);
        }
    }

    // A block's first entity is its heading, which has the base point.
    private void AddCopies(PlacedEntity insert, List<DxfEntity> block, int nesting)
    {
        var entity = insert.Entity;
        if (nesting > MostNesting)
        {
            throw entity.Fault("the block is inserted in itself");
        }

        int Count(int code) => (int)Math.Clamp(entity.Number(code, 1), 1, DxfModel.MostEntities);
        Vec2 basePoint = new(block[0].Number(DxfCode.X, 0), block[0].Number(DxfCode.Y, 0));
        for (int row = 0; row < Count(RowCountCode); row++)
        {
            for (int column = 0; column < Count(ColumnCountCode); column++)
            {
                var place = DxfPlace.Of(entity, basePoint, column, row).Then(insert.Place);
                foreach (var member in block)
                {
                    string layer = member.Text(DxfCode.Layer);
                    Add(new(member, layer is "0" or "" ? insert.Layer : layer, place), nesting);
                }
            }
        }
    }
}
