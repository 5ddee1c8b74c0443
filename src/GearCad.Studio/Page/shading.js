// Prepares a mesh for the eye: smooth where the surface is, with a line along each real edge.

/** The cosine of the angle between two facets beyond which they meet in an edge. */
const CREASE = Math.cos((28 * Math.PI) / 180);

/**
 * @param {Float32Array} vertices
 * @param {Int32Array} facets
 * @returns {{ faces: Float32Array, edges: Float32Array }} Position and normal of each facet's
 * corners; and positions of each edge's ends.
 */
export function shade(vertices, facets) {
  const normals = facetNormals(vertices, facets);

  // The corners that meet at each vertex, as linked lists.
  const first = new Int32Array(vertices.length / 3).fill(-1);
  const next = new Int32Array(facets.length);
  facets.forEach((vertex, corner) => {
    next[corner] = first[vertex];
    first[vertex] = corner;
  });

  const faces = new Float32Array(6 * facets.length);
  const edges = [];
  for (let corner = 0; corner < facets.length; corner++) {
    const own = corner - (corner % 3);
    const vertex = facets[corner];
    const ahead = facets[own + ((corner + 1) % 3)];
    for (let other = first[vertex]; other >= 0; other = next[other]) {
      const its = other - (other % 3);
      const smooth =
        normals[own] * normals[its] +
          normals[own + 1] * normals[its + 1] +
          normals[own + 2] * normals[its + 2] >
        CREASE;
      for (let axis = 0; smooth && axis < 3; axis++) {
        faces[6 * corner + 3 + axis] += normals[its + axis];
      }
      if (!smooth && vertex < ahead && facets[its + ((other + 2) % 3)] === ahead) {
        edges.push(
          ...vertices.subarray(3 * vertex, 3 * vertex + 3),
          ...vertices.subarray(3 * ahead, 3 * ahead + 3),
        );
      }
    }
    for (let axis = 0; axis < 3; axis++) {
      faces[6 * corner + axis] = vertices[3 * vertex + axis];
    }
  }
  return { faces, edges: new Float32Array(edges) };
}

/** @param {Float32Array} vertices @param {Int32Array} facets */
function facetNormals(vertices, facets) {
  const normals = new Float32Array(facets.length);
  for (let i = 0; i < facets.length; i += 3) {
    const a = 3 * facets[i];
    const b = 3 * facets[i + 1];
    const c = 3 * facets[i + 2];
    const ux = vertices[b] - vertices[a];
    const uy = vertices[b + 1] - vertices[a + 1];
    const uz = vertices[b + 2] - vertices[a + 2];
    const vx = vertices[c] - vertices[a];
    const vy = vertices[c + 1] - vertices[a + 1];
    const vz = vertices[c + 2] - vertices[a + 2];
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const length = Math.hypot(x, y, z) || 1;
    normals.set([x / length, y / length, z / length], i);
  }
  return normals;
}
