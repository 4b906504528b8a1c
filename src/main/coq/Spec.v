(** What a certificate claims. This is the only Coq file whose meaning you have to check. *)
From Coq Require Export Bool List ZArith.
Export ListNotations.
Open Scope Z_scope.

(** * Colored Token Swapping *)

Notation vertex := Z (only parsing).
Notation color := Z (only parsing).
Notation edge := (Z * Z)%type (only parsing).

(** The color of the token on each vertex. A blank is a color like any other. *)
Notation coloring := (Z -> Z) (only parsing).

Record instance := {
  vertices : list vertex;
  edges : list edge;
  cost : edge -> Z;
  initial : coloring;
  target : coloring
}.

(** The other end of an edge, or the vertex itself if it is no end. *)
Definition across (e : edge) (v : vertex) : vertex :=
  if v =? fst e then snd e else if v =? snd e then fst e else v.

Definition swap (e : edge) (f : coloring) : coloring := fun v => f (across e v).

Fixpoint run (swaps : list edge) (f : coloring) : coloring :=
  match swaps with [] => f | e :: later => run later (swap e f) end.

Definition solves (G : instance) (swaps : list edge) : Prop :=
  (forall e, In e swaps -> In e (edges G)) /\
  (forall v, In v (vertices G) -> run swaps (initial G) v = target G v).

(** * Length, depth and cost *)

Definition sum {A} (term : A -> Z) (items : list A) : Z := fold_right (fun x rest => term x + rest) 0 items.

(** The last round that is used, if each swap comes in the first round in which both its ends are free.
    [busy v] is the last round that has used v so far. *)
Fixpoint last_round (busy : vertex -> Z) (swaps : list edge) : Z :=
  match swaps with
  | [] => 0
  | (u, v) :: later =>
      let round := 1 + Z.max (busy u) (busy v) in
      Z.max round (last_round (fun w => if (w =? u) || (w =? v) then round else busy w) later)
  end.

Inductive measure := Length | Depth | Cost.

Definition value (G : instance) (m : measure) (swaps : list edge) : Z :=
  match m with
  | Length => Z.of_nat (length swaps)
  | Depth => last_round (fun _ => 0) swaps
  | Cost => sum (cost G) swaps
  end.

(** * Claims *)

Record figure := { measured : measure; stated : Z; lower_bound : Z }.

Inductive status := Optimal | Bounded.

(** An objective such as "depth,length" has a [second] figure, which breaks ties in the [first]. *)
Inductive claim :=
  | Infeasible
  | Solved (how : status) (swaps : list edge) (count : Z) (first : figure) (second : option figure).

(** The figure is that of the swaps. No rival is below its bound, and none beats an optimal answer. *)
Definition figure_holds (G : instance) (how : status) (swaps : list edge) (rival : list edge -> Prop) (x : figure) :=
  value G (measured x) swaps = stated x /\
  (forall other, rival other -> lower_bound x <= value G (measured x) other) /\
  (how = Optimal -> forall other, rival other -> value G (measured x) swaps <= value G (measured x) other).

Definition holds (G : instance) (c : claim) : Prop :=
  match c with
  | Infeasible => forall swaps, ~ solves G swaps
  | Solved how swaps count first second =>
      solves G swaps /\
      value G Length swaps = count /\
      figure_holds G how swaps (solves G) first /\
      let as_good other := solves G other /\ value G (measured first) other <= stated first in
      match second with Some x => figure_holds G how swaps as_good x | None => True end
  end.
