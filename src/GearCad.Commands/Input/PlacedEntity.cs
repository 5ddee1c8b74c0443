namespace GearCad.Commands;

/// <summary>An entity where the drawing shows it: in model space, or in a block's copy.</summary>
/// <param name="Entity">In its own coordinates.</param>
/// <param name="Layer">Its own, or that of the INSERT where it is on the layer 0.</param>
/// <param name="Place">From its coordinates to the drawing's; null in model space.</param>
internal readonly record struct PlacedEntity(DxfEntity Entity, string Layer, DxfPlace? Place);
