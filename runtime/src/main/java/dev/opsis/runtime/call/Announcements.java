package dev.opsis.runtime.call;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.LimitException;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The owner of an argument tells the others its public parts, which staging needs. */
record Announcements(Signature signature) {
  private static final int MAX_BYTES = 1 << 26;

  /**
   * The arguments, each with a value: a whole one, or the public parts with {@code ()} for secrets.
   */
  List<Argument> exchange(List<Argument> arguments, Network network) {
    List<Argument> known = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Shape shape = signature.shapes().get(i);
      if (argument.owner().isEmpty() || !shape.hasPublicPart()) {
        known.add(withBlank(argument, shape));
      } else if (argument.owner().getAsInt() == network.id()) {
        announce(shape, argument.value().orElseThrow(), network);
        known.add(argument);
      } else {
        known.add(hear(i, argument, network.channel(argument.owner().getAsInt())));
      }
    }
    return known;
  }

  /**
   * The argument itself if it has a value. Otherwise it is all secret, and gets {@code ()} for each
   * secret.
   */
  Argument withBlank(Argument argument, Shape shape) {
    Term value = argument.value().orElseGet(() -> read(shape, ByteBuffer.allocate(0)));
    return new Argument(argument.owner(), Optional.of(value), argument.view());
  }

  private void announce(Shape shape, Term value, Network network) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    write(shape, value, out);
    byte[] message = out.toByteArray();
    if (message.length > MAX_BYTES) {
      throw new LimitException("a public argument of " + signature.name() + " is over 64 MB");
    }
    for (int step = 1; step < network.parties(); step++) {
      network.send((network.id() + step) % network.parties(), message);
    }
  }

  private Argument hear(int index, Argument argument, MessageChannel owner) {
    ByteBuffer in = ByteBuffer.wrap(owner.receive(MAX_BYTES));
    String announced = owner.peer() + " announced a value for " + signature.argument(index);
    Term value;
    try {
      value = read(signature.shapes().get(index), in);
      checkArgument(!in.hasRemaining());
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new PeerFailure(announced + " that does not have its type", e);
    }
    if (!argument.value().orElse(value).equals(value)) {
      throw new InputException(announced + " that differs from the one given here");
    }
    return new Argument(argument.owner(), Optional.of(value), argument.view());
  }

  private void write(Shape shape, Term value, ByteArrayDataOutput out) {
    if (shape instanceof Shape.Public) {
      write(value, out);
    } else if (shape instanceof Shape.Both t && value instanceof Pair pair) {
      write(t.left(), pair.left(), out);
      write(t.right(), pair.right(), out);
    } else if (shape instanceof Shape.Either t && value instanceof Inj inj) {
      out.writeBoolean(inj.side() == Side.LEFT);
      write(inj.side().pick(t.left(), t.right()), inj.payload(), out);
    }
  }

  private void write(Term value, ByteArrayDataOutput out) {
    if (value instanceof Pair pair) {
      write(pair.left(), out);
      write(pair.right(), out);
    } else if (value instanceof Inj inj) {
      out.writeBoolean(inj.side() == Side.LEFT);
      write(inj.payload(), out);
    } else if (value instanceof Ctor ctor) {
      out.writeInt(ctor.constructor().index());
      write(ctor.argument(), out);
    } else if (value instanceof IntLit integer) {
      out.writeInt(integer.value());
    } else if (value instanceof LongLit integer) {
      out.writeLong(integer.value());
    } else if (value instanceof UIntLit natural) {
      out.writeLong(natural.value());
    } else if (value instanceof BoolLit bool) {
      out.writeBoolean(bool.value());
    } else {
      checkArgument(value == Unit.VALUE, "not a public value: a %s", value.form());
    }
  }

  private Term read(Shape shape, ByteBuffer in) {
    if (shape instanceof Shape.Public t) {
      return read(t.type(), in);
    } else if (shape instanceof Shape.Both t) {
      return new Pair(read(t.left(), in), read(t.right(), in));
    } else if (shape instanceof Shape.Either t) {
      Side side = Side.of(in.get() != 0);
      return new Inj(side, t.type(), read(side.pick(t.left(), t.right()), in));
    }
    return Unit.VALUE;
  }

  private Term read(Term type, ByteBuffer in) {
    if (type instanceof Product t) {
      return new Pair(read(t.left(), in), read(t.right(), in));
    } else if (type instanceof Sum t) {
      Side side = Side.of(in.get() != 0);
      return new Inj(side, type, read(side.pick(t.left(), t.right()), in));
    } else if (type instanceof DataType t) {
      List<Constructor> constructors = signature.program().data(t.name()).constructors();
      int index = in.getInt();
      checkArgument(index >= 0 && index < constructors.size());
      return new Ctor(constructors.get(index), read(constructors.get(index).argumentType(), in));
    } else if (type == Base.UINT) {
      long natural = in.getLong();
      checkArgument(natural >= 0);
      return new UIntLit(natural);
    } else if (type == Base.INT) {
      return new IntLit(in.getInt());
    } else if (type == Base.LONG) {
      return new LongLit(in.getLong());
    }
    checkArgument(type == Base.BOOL || type == Base.UNIT, "not a public type: a %s", type.form());
    return type == Base.BOOL ? new BoolLit(in.get() != 0) : Unit.VALUE;
  }
}
