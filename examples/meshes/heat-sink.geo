// Five aluminium fins on a base, under which a copper spreader takes a chip's heat. Lengths are in metres.
// gmsh -3 heat-sink.geo
SetFactory("OpenCASCADE");
width = 0.04; depth = 0.03; base = 0.004; height = 0.02; thickness = 0.002; gap = 1e-6;

Box(1) = {0, 0, 0, width, depth, base};
For fin In {0:4}
  Box(2 + fin) = {fin * (width - thickness) / 4, 0, base, thickness, depth, height};
EndFor
BooleanUnion(10) = { Volume{1}; Delete; }{ Volume{2:6}; Delete; };
Box(11) = {0.012, 0.007, -0.003, 0.016, 0.016, 0.003};
Coherence;

spreader() = Volume In BoundingBox{-1, -1, -1, 1, 1, gap};
sink() = Volume{:};
sink() -= spreader();
chip() = Surface In BoundingBox{-1, -1, -1, 1, 1, -0.003 + gap};
air() = Surface In BoundingBox{-1, -1, base - gap, 1, 1, 1};
Physical Volume("sink") = {sink()};
Physical Volume("spreader") = {spreader()};
Physical Surface("chip") = {chip()};
Physical Surface("air") = {air()};

Mesh.MeshSizeMin = 0.005;
Mesh.MeshSizeMax = 0.005;
